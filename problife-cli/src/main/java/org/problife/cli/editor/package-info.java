/**
 * The editor's server. The page holds all the state, and each request carries what it needs, so the
 * server has nothing that a reload or a restart could lose. The page itself is in this package's
 * resources. Read {@code EditorServer}, then {@code Routes}, {@code Documents} and {@code
 * Questions}.
 */
@NullMarked
package org.problife.cli.editor;

import org.jspecify.annotations.NullMarked;
