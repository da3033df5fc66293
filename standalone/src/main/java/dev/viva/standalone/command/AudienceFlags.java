package dev.viva.standalone.command;

import dev.viva.core.fault.BadInputException;
import dev.viva.core.fault.Fault;
import dev.viva.formats.export.Audience;
import dev.viva.standalone.file.OutFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose calendar to write. */
final class AudienceFlags {
    @Option(names = "--member", paramLabel = "WHO", description = ".ics: only this member's defences, by id or name.")
    @Nullable
    String member;

    @Option(
            names = "--student",
            paramLabel = "WHO",
            description = ".ics: only this student's, by name or the defence's id.")
    @Nullable
    String student;

    @Option(names = "--room", paramLabel = "ID", description = ".ics: only the defences in this room.")
    @Nullable
    String room;

    /** Refuses a choice that a file would ignore, since its reader would get everyone's schedule. */
    Audience audience(List<OutFile> outputs) {
        long chosen = Stream.of(member, student, room).filter(Objects::nonNull).count();
        boolean calendars =
                !outputs.isEmpty() && outputs.stream().allMatch(file -> file.format() == OutFile.Format.ICS);
        if (chosen > (calendars ? 1 : 0)) {
            throw new BadInputException(new Fault(
                    "--member, --student and --room",
                    null,
                    "Each narrows a calendar.",
                    "Give only one, and an --out that ends with .ics."));
        }
        if (member != null) {
            return Audience.member(member);
        }
        if (student != null) {
            return Audience.student(student);
        }
        return room == null ? Audience.EVERYONE : Audience.room(room);
    }
}
