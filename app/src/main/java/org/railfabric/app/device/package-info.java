/** The UDP ports at which external devices play their part. Internal. */
package org.railfabric.app.device;
