/** What controllers say to each other, and how it is laid out as the payload of a safe telegram. Internal. */
package org.railfabric.railway.telegram;
