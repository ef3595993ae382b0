/**
 * The formula run backwards: how a result depends on its causes ({@link
 * org.problife.design.Sensitivity}), and starts that grow a given picture ({@link
 * org.problife.design.Design}).
 */
@NullMarked
package org.problife.design;

import org.jspecify.annotations.NullMarked;
