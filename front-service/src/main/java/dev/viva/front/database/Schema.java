package dev.viva.front.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;

/** Brings the database up to date before anything uses it. */
@Singleton
final class Schema {
    void onStart(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event, Flyway flyway) {
        migrate(flyway);
    }

    /** Flyway by itself would carry on with a schema from a later version. */
    static void migrate(Flyway flyway) {
        MigrationInfoService migrations = flyway.info();
        for (MigrationInfo applied : migrations.applied()) {
            if (applied.getState() == MigrationState.FUTURE_SUCCESS
                    || applied.getState() == MigrationState.FUTURE_FAILED) {
                throw new LaterSchemaException(applied.getVersion().getVersion());
            }
        }
        if (migrations.pending().length > 0) {
            flyway.migrate();
        }
    }
}
