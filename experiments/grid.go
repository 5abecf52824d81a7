package experiments

import "iter"

// gridSize returns the number of points in a grid.
func gridSize[Axis ~[]T, T any](axes []Axis) float64 {
	size := 1.0
	for _, axis := range axes {
		size *= float64(len(axis))
	}
	return size
}

// gridPoints yields each choice of one value from every axis, with the last axis
// changing fastest. A grid without axes has one point, which is empty.
func gridPoints[Axis ~[]T, T any](axes []Axis) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for index := range int(gridSize(axes)) {
			point := make([]T, len(axes))
			for a := len(axes) - 1; a >= 0; a-- {
				point[a] = axes[a][index%len(axes[a])]
				index /= len(axes[a])
			}
			if !yield(point) {
				return
			}
		}
	}
}
