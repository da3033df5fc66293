package dev.viva.deploy;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.ResourceRequirements;

/** The part of CloudNativePG's resource that Viva uses. Reading any other field fails. */
record PostgresCluster(String apiVersion, String kind, ObjectMeta metadata, Spec spec) {
    record Spec(int instances, Bootstrap bootstrap, Storage storage, ResourceRequirements resources) {}

    record Bootstrap(Database initdb) {}

    record Database(String database, String owner) {}

    record Storage(String size) {}
}
