package selector

import (
	"slices"
	"testing"
)

func TestGeographiesFollowSharedPlaces(t *testing.T) {
	got := Geographies([][]int{
		{1, 2, 3, 4},
		{1, 1, 1, 21, 22, 23, 24}, // shares one place by chance
		{6, 7, 8, 9},
		{1, 2, 3, 4, 5, 6, 7, 8, 9}, // joins its two parts
		{24, 23, 22, 21},
		{},
	})
	if want := []int{0, 1, 0, 0, 1, 2}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFoldsKeepGeographiesWhole(t *testing.T) {
	d := planted(1, 30, 4)
	sizes, foldOf := make([]int, outerFolds), map[int]int{}
	for i, fold := range d.Folds(1) {
		g := d.Instances[i].Geography
		if earlier, ok := foldOf[g]; ok && earlier != fold {
			t.Errorf("geography %d is in folds %d and %d", g, earlier, fold)
		}
		foldOf[g] = fold
		sizes[fold]++
	}
	if slices.Min(sizes) != 12 || slices.Equal(d.Folds(1), d.Folds(2)) {
		t.Errorf("the folds have sizes %v, or ignore the seed", sizes)
	}
}
