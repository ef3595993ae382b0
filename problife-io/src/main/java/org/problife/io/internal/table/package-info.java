/** Tables and rasters. Read {@code TableReader}, {@code TableRecords}, {@code TableLayout}. */
@NullMarked
package org.problife.io.internal.table;

import org.jspecify.annotations.NullMarked;
