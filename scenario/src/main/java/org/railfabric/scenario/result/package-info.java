/** What a run came to, and whether that is what its scenario expected. Internal. */
package org.railfabric.scenario.result;
