/** What all readers and writers share. Read {@code Contents}, {@code Text}, {@code Warnings}. */
@NullMarked
package org.problife.io.internal.text;

import org.jspecify.annotations.NullMarked;
