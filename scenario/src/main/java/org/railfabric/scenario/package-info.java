/** A scenario, read and built. This module is internal: its types may change in any release. */
package org.railfabric.scenario;
