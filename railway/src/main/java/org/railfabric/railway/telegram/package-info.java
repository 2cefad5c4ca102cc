/** What controllers say to each other, and how it is laid out as the payload of a safe telegram. */
package org.railfabric.railway.telegram;
