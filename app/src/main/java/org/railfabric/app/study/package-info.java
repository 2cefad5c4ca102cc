/** What campaigns, sweeps and headway studies write and print. Internal. */
package org.railfabric.app.study;
