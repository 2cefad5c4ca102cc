package org.railfabric.railway;

import java.util.List;
import java.util.stream.Stream;

/** What a station's or a train's sensors can report. A set of them is the bits of an int. */
public enum Alarm implements Labelled {
    PLATFORM_DOOR_OPEN(true),
    PLUNGER(true),
    INTRUSION(true),
    END_DOOR(true),
    STATION_SMOKE(true),
    OBSTACLE(true),
    DERAILMENT(true),
    DOORS_OPENED(true),
    PASSENGER_ALARM(false),
    TRAIN_FIRE(false),
    INTEGRITY_LOST(false),
    DOOR_FAULT(false),
    COMPUTERS_FAILED(false),
    CUT_OUT(false),
    MOVED(false),
    VEHICLE_FAULT_A(false),
    VEHICLE_FAULT_B(false),
    VEHICLE_FAULT_C(false),
    VEHICLE_FAULT_D(false);

    /** Those that stay raised until the operator resets them. */
    public static final int LATCHING = Stream.of(values())
            .filter(alarm -> alarm.latches)
            .mapToInt(Alarm::bit)
            .sum();

    /** The others are raised at a platform. */
    public static final int OF_A_TRAIN = Stream.of(values())
            .filter(alarm -> alarm.compareTo(STATION_SMOKE) > 0)
            .mapToInt(Alarm::bit)
            .sum();

    private final boolean latches;

    Alarm(boolean latches) {
        this.latches = latches;
    }

    public int bit() {
        return 1 << ordinal();
    }

    public boolean isIn(int alarms) {
        return (alarms & bit()) != 0;
    }

    public static List<Alarm> in(int alarms) {
        return Stream.of(values()).filter(alarm -> alarm.isIn(alarms)).toList();
    }
}
