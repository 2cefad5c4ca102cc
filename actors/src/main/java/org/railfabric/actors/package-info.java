/** Entities, and the actor that plays each. This module is internal: its types may change in any release. */
package org.railfabric.actors;
