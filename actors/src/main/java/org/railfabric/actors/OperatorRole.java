package org.railfabric.actors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.railway.ats.Operator;
import org.railfabric.railway.telegram.Controller;

/** The ATS module for alarms and operator commands. */
final class OperatorRole extends WaysideRole {
    private final Keyboard keyboard;
    private final Operator operator;

    OperatorRole(Desk desk) {
        super(desk);
        List<Integer> zones = desk.scenario.network().watchers().zonesOf(desk.address).stream()
                .filter(zone -> desk.scenario.deviceAt(zone) == null)
                .collect(Collectors.toCollection(ArrayList::new));
        this.keyboard = new Keyboard(desk);
        this.operator = new Operator(desk.scenario.railway(), desk.address, zones, keyboard, links, desk);
    }

    @Override
    Controller controller() {
        return operator;
    }

    @Override
    long reviewFaults() {
        keyboard.review();
        return Math.min(keyboard.nextChangeUs(), super.reviewFaults());
    }

    @Override
    long act() {
        return Math.min(super.act(), keyboard.nextChangeUs());
    }
}
