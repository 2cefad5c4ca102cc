package org.railfabric.railway;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.onboard.Logbook;

/** A journal and a logbook that keep what they are told. */
public final class Notes implements Journal, Logbook {
    public record Note(int entity, EventType type, String cause, List<Object> details) {}

    private final List<Note> notes = new ArrayList<>();

    public List<Note> of(EventType type) {
        return notes.stream().filter(note -> note.type() == type).toList();
    }

    public List<String> causesOf(EventType type) {
        return of(type).stream().map(Note::cause).toList();
    }

    @Override
    public void note(int entity, EventType type, String cause, Object... details) {
        notes.add(new Note(entity, type, cause, List.of(details)));
    }

    @Override
    public String nameOf(int address) {
        return "#" + address;
    }

    @Override
    public void note(EventType type, String cause, Object... details) {
        note(0, type, cause, details);
    }

    @Override
    public void emergencyBrake(BrakeCause cause, Predicament known) {
        note(EventType.EMERGENCY_BRAKE, cause.label(), "age_us", known.authorityAgeUs());
    }

    @Override
    public void heldBy(int train) {}

    @Override
    public void arrived(int trip, int call) {}

    @Override
    public void departed() {}

    @Override
    public void joined(int trip, int call) {}

    @Override
    public void passed(int trip, int call) {}

    @Override
    public void cancelled(int trip, boolean andLater) {}
}
