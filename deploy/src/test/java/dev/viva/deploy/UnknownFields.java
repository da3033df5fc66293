package dev.viva.deploy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The Kubernetes and Strimzi models accept any field, and keep those that they do not know as additional properties. */
final class UnknownFields {
    private UnknownFields() {}

    static List<Object> in(Object model) throws ReflectiveOperationException {
        List<Object> unknown = new ArrayList<>();
        if (model instanceof Collection<?> items) {
            for (Object item : items) {
                unknown.addAll(in(item));
            }
        } else if (model != null
                && !(model instanceof Enum)
                && model.getClass().getName().matches("(io|dev)\\..*")) {
            for (Method method : model.getClass().getMethods()) {
                if (method.getName().equals("getAdditionalProperties")) {
                    unknown.addAll(((Map<?, ?>) method.invoke(model)).keySet());
                } else if (isAccessor(method)) {
                    unknown.addAll(in(method.invoke(model)));
                }
            }
        }
        return unknown;
    }

    private static boolean isAccessor(Method method) {
        return method.getParameterCount() == 0
                && !Modifier.isStatic(method.getModifiers())
                && (method.getName().startsWith("get")
                        || method.getDeclaringClass().isRecord());
    }
}
