/** The control table: what ATS must grant a train on each route, worked out before the run. Internal. */
package org.railfabric.railway.control;
