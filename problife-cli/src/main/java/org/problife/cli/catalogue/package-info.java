/**
 * The starts and models that a user can name. Read {@code Input} for starts, then {@code Settings}
 * and {@code Catalogue} for models.
 */
@NullMarked
package org.problife.cli.catalogue;

import org.jspecify.annotations.NullMarked;
