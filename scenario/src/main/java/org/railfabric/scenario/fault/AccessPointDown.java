package org.railfabric.scenario.fault;

/** It carries nothing and sends no beacon, so radios roam away from it. */
record AccessPointDown() implements Effect.OnAccessPoints {}
