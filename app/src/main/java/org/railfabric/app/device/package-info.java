/** The UDP ports at which external devices play their part. */
package org.railfabric.app.device;
