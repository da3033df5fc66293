package dev.viva.gateway.files;

import dev.viva.formats.export.Audience;
import dev.viva.gateway.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a user asks of a solution: a format and, for a calendar, whose defences. */
public record ExportChoice(Format format, Audience audience) {
    /** Reads the query's parameters, and refuses those that contradict each other. */
    public static ExportChoice of(
            @Nullable String format, @Nullable String member, @Nullable String student, @Nullable String room) {
        Format named = Format.named(format, Format.values());
        List<Audience> audiences = new ArrayList<>();
        Optional.ofNullable(member).map(Audience::member).ifPresent(audiences::add);
        Optional.ofNullable(student).map(Audience::student).ifPresent(audiences::add);
        Optional.ofNullable(room).map(Audience::room).ifPresent(audiences::add);
        if (audiences.isEmpty()) {
            return new ExportChoice(named, Audience.EVERYONE);
        }
        Audience last = audiences.get(audiences.size() - 1);
        String where = last.kind().name().toLowerCase(Locale.ROOT);
        if (named != Format.ICS) {
            throw Refusal.badInput(where, last.who(), "Only a calendar can be cut down so.", "Use format=ics.");
        }
        if (audiences.size() > 1) {
            throw Refusal.badInput(
                    where, last.who(), "A calendar is for one member, student or room.", "Keep one of them.");
        }
        return new ExportChoice(named, last);
    }
}
