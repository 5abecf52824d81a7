package formats

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

func mustParse(t *testing.T, text string) *vrp.Problem {
	t.Helper()
	p, err := Parse("f", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v\nwant one with %q", err, want)
	}
}

func wantSame[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(−want +got)\n%s", diff)
	}
}

// edited applies pairs of old and new text.
func edited(t *testing.T, text string, edits ...string) string {
	t.Helper()
	for i := 0; i < len(edits); i += 2 {
		if !strings.Contains(text, edits[i]) {
			t.Fatalf("the sample has no %q to edit", edits[i])
		}
		text = strings.Replace(text, edits[i], edits[i+1], 1)
	}
	return text
}

// wantRefused requires each error of a sample once its edits are applied.
func wantRefused(t *testing.T, sample string, edits map[string][]string) {
	t.Helper()
	for want, edit := range edits {
		_, err := Parse("f", []byte(edited(t, sample, edit...)))
		wantError(t, err, want)
	}
}

var samples = []string{solomonSample, vrplibSample, fleetSample, matrixSample, timeDependentSample, yamlSample}

func TestEveryFormatReadsHoweverItIsSaved(t *testing.T) {
	utf16 := func(text string) string { return strings.Join(strings.Split(text, ""), "\x00") + "\x00" }
	for _, sample := range append(samples, depotsSample, cordeauSample, cordeauDepots, salesmanSample) {
		for _, saved := range []string{
			"\ufeff" + strings.ReplaceAll(sample, "\n", "\r\n"),
			utf16(sample),
			"\n\n" + strings.ReplaceAll(sample, "\n", " \t\n \n"),
			strings.TrimSpace(sample),
			strings.ToUpper(sample),
			strings.ToLower(sample),
		} {
			got, want := mustParse(t, saved), mustParse(t, sample)
			if strings.EqualFold(got.Name, want.Name) {
				got.Name = want.Name
			}
			wantSame(t, got, want)
		}
	}
}

func TestOtherFilesAreNamedForWhatTheyAre(t *testing.T) {
	for text, want := range map[string]string{
		"\n":                               "f: the file is empty",
		"Route #1: 1 2\nCost 3\n":          "f: this is a solution",
		"name,x,y\nAsh,1,2\n":              "f: the format is unknown",
		"C101\nVEHICLE\n25 200\n":          "stops before its customers",
		"customers: 5\nalgorithms: [tabu]": "this is an experiment's spec",
	} {
		_, err := Parse("f", []byte(text))
		wantError(t, err, want)
	}
}

func TestClassOf(t *testing.T) {
	for name, want := range map[string]string{
		"C101": "c1", "RC208": "rc2", "r2_10_5": "r2", "c1_210": "c1", "C201R0.5": "c2", "R101_25": "r1",
		"generated-rc1-100-s1": "rc1", "C301": "", "CMT6": "", "r1000": "", "cdp101": "",
	} {
		if got := classOf(name); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

// fuzzInstances requires of any text an error with its place, or a problem that
// our own format can carry.
func fuzzInstances(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := Parse("f", data)
		if err != nil {
			if !errors.As(err, new(*textfile.Error)) {
				t.Errorf("the error %q has no place", err)
			}
			return
		}
		var written bytes.Buffer
		_ = WriteYAML(&written, p)
		s := vrp.Solution{Tours: []vrp.Tour{{Routes: [][]int{{1}}}}}
		wantSame(t, vrp.Check(mustParse(t, written.String()), s), vrp.Check(p, s))
	})
}

func FuzzSolomon(f *testing.F)       { fuzzInstances(f, solomonSample) }
func FuzzVRPLIB(f *testing.F)        { fuzzInstances(f, vrplibSample, fleetSample, matrixSample) }
func FuzzTimeDependent(f *testing.F) { fuzzInstances(f, timeDependentSample) }
func FuzzYAML(f *testing.F)          { fuzzInstances(f, yamlSample) }

// A Solomon file has no end mark, and YAML's and VRPLIB's are optional, so only
// these samples end in something that they cannot do without.
func TestACutOffFileIsNeverMisread(t *testing.T) {
	for _, sample := range []string{vrplibSample, fleetSample, timeDependentSample, cordeauDepots} {
		want := mustParse(t, sample)
		for end := range len(sample) {
			if got, err := Parse("f", []byte(sample[:end])); err == nil {
				wantSame(t, got, want)
			}
		}
	}
}
