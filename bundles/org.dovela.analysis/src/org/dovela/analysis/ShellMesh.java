package org.dovela.analysis;

import java.util.List;
import org.dovela.model.Joint;

/**
 * The mesh of one shell.
 *
 * @param cells the corners of each element, as indices among the joints
 */
public record ShellMesh(List<Joint> joints, List<List<Integer>> cells) {}
