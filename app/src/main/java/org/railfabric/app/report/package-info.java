/** The HTML reports of runs, campaigns and sweeps. The drawing is done by the scripts that each carries. Internal. */
package org.railfabric.app.report;
