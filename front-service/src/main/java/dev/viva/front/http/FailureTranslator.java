package dev.viva.front.http;

import dev.viva.api.http.ProblemDetails;
import dev.viva.core.fault.BadInputException;
import dev.viva.front.database.Outage;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;

/** Turns whatever an internal resource throws into a {@link Refusal}. */
@Internal
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE)
final class FailureTranslator {
    private static final Logger LOG = Logger.getLogger(FailureTranslator.class);

    @AroundInvoke
    Object translate(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (BadInputException e) {
            throw new Refusal(ProblemDetails.badInput(e.faults()));
        } catch (Exception e) {
            if (Outage.explains(e)) {
                throw Refusal.because(Response.Status.SERVICE_UNAVAILABLE, Outage.describe(e));
            }
            LOG.errorf(e, "%s failed", call.getMethod());
            throw Refusal.because(
                    Response.Status.INTERNAL_SERVER_ERROR, "This is a fault in Viva. Its log has the details.");
        }
    }
}
