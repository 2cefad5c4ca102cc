/** Balise telegrams and radio messages, bit by bit. Internal. */
package org.railfabric.railway.etcs.language;
