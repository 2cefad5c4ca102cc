/** An onboard unit that plays one train of a run from outside. docs/equipment.md has every message and key that it uses. */
package org.railfabric.example;
