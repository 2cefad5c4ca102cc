/** The machinery under a run. This module is internal: its types may change in any release. */
package org.railfabric.cluster;
