/**
 * What an answer says beyond itself: how far numbers may move, and which constraints conflict (an
 * IIS).
 */
@NullMarked
package org.pivotlp.analysis;

import org.jspecify.annotations.NullMarked;
