/** What a run came to, and whether that is what its scenario expected. */
package org.railfabric.scenario.result;
