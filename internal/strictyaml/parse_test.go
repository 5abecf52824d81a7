package strictyaml

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vrplab/vrplab/internal/textfile"
)

func TestTabsAloneIndentAsSpacesDo(t *testing.T) {
	type entry struct {
		Use  string `yaml:"use"`
		Grid struct {
			Size []int `yaml:"size"`
		} `yaml:"grid"`
	}
	want := []entry{{Use: "tabu"}}
	want[0].Grid.Size = []int{1, 2}
	for _, text := range []string{
		"all:\n\t- use: tabu\n\t\tgrid:\n\t\t\tsize: [1, 2]\n",
		"all:\n\t- use: tabu\n\t  grid:\n\t\t\tsize: [1, 2]\n",
		"all:\n-\tuse:\ttabu\n\tgrid:\n  # a comment\n\t\tsize:\n\t\t-\t1\n\t\t-\t2\n",
	} {
		var got struct {
			All []entry `yaml:"all"`
		}
		n, err := Parse(textfile.File{Name: "f.yaml", Text: text})
		if err == nil {
			err = n.Decode(&got)
		}
		if diff := cmp.Diff(want, got.All); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
	}
}
