package configs

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/strictyaml"
	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

const maxSpecSize = 1 << 20

// A Spec describes an experiment. It may be read from YAML, or built in memory.
type Spec struct {
	Name         string        `yaml:"name" help:"The experiment's name (default the file's)"`
	Description  string        `yaml:"description" help:"A line on what the experiment is for"`
	Instances    []InstanceSet `yaml:"instances,required" help:"A set of instances, or a list of sets"`
	Problem      ProblemGrid   `yaml:"problem" help:"A preset's name, or problem settings"`
	Algorithms   []Algorithm   `yaml:"algorithms,required" help:"The algorithms to compare"`
	Replications int           `yaml:"replications" min:"1" max:"1e6" help:"Runs of each configuration on each instance (default 1)"`
	Seed         uint64        `yaml:"seed" help:"The seed from which every run's seed derives (default 1)"`
	Budget       Budget        `yaml:"budget" help:"When a run ends; without one, the algorithm's own parameters say"`
	Tuning       *Tuning       `yaml:"tuning" help:"The instances and the runs for the entries that have tune"`
	Compare      Compare       `yaml:"compare" help:"The comparison that the experiment is to decide"`
	Scenarios    *Scenarios    `yaml:"scenarios" help:"Record each solution's expected cost under uncertain times: a count, or settings"`
	Slurm        Slurm         `yaml:"slurm" help:"What submit asks of the cluster"`

	// Text is the YAML that the spec was read from, and File is its path, if any.
	Text, File string
	Place
}

// An InstanceSet names instances by one of Files, Generate and Problems.
type InstanceSet struct {
	Files     []string     `yaml:"files" help:"Paths or globs, in any letter case: beside the spec, else under --data"`
	Generate  *Generate    `yaml:"generate" help:"Instances made by Solomon's procedure"`
	Customers int          `yaml:"customers" min:"1" help:"Keep only this many of the first customers"`
	Problem   *ProblemGrid `yaml:"problem" help:"The problem for this set, in place of the spec's"`
	Budget    *Budget      `yaml:"budget" help:"The budget for this set, in place of the spec's"`

	// Problems holds instances that a program has in memory.
	Problems []*vrp.Problem
	Place
}

// Generate asks for Count instances of each class, with consecutive seeds.
type Generate struct {
	Classes       []string `yaml:"classes" help:"Solomon's classes (default all six)"`
	Customers     int      `yaml:"customers" min:"1" max:"1e5" help:"Customers in each instance (default 100)"`
	Count         int      `yaml:"count" min:"1" max:"1e4" help:"Instances of each class (default 1)"`
	Seed          uint64   `yaml:"seed" min:"1" help:"The seed of each class's first instance (default 1)"`
	WindowDensity float64  `yaml:"window_density" min:"0.001" max:"1" help:"The share of customers that have a window (default 1)"`
	WindowWidth   float64  `yaml:"window_width" min:"0.001" max:"1" help:"The mean width of a window, as a share of the depot's (default by class)"`
	With          []string `yaml:"with" help:"Extensions to add: backhauls, depots, groups, loads, open-routes, pickups, prizes, shifts, site-dependence"`
}

// A Budget ends a run at whichever of its limits comes first; 0 is no limit.
// It converts to algorithms.Budget.
type Budget struct {
	Seconds    float64 `yaml:"seconds" min:"0.001" max:"1e8" help:"Wall time for each run"`
	Iterations int     `yaml:"iterations" min:"1" help:"Iterations for each run, as the algorithm counts them"`
	CPUSeconds float64 `yaml:"cpu_seconds" min:"0.001" max:"1e8" help:"Processor time for each run, over all its threads; a busy machine does not shorten it"`
}

// Compare states an experiment's question before its runs are made.
type Compare struct {
	Control string  `yaml:"control" help:"The label to set against each other one (default the leader)"`
	Margin  float64 `yaml:"margin" min:"1e-9" max:"100" help:"The largest lead that does not matter, in per cent"`
}

// Slurm holds what a job array asks for, in Slurm's own notation.
type Slurm struct {
	Partition string `yaml:"partition" help:"The partition to run in"`
	Time      string `yaml:"time" help:"The time limit of each task, such as 2:00:00"`
	Memory    string `yaml:"memory" help:"The memory of each task, such as 4G"`
	Account   string `yaml:"account" help:"The account to charge"`
}

// ReadSpec reads the spec in a file.
func ReadSpec(path string) (*Spec, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	spec, err := ParseSpec(path, file.Text)
	if err != nil {
		return nil, err
	}
	spec.File = path
	return spec, nil
}

// ParseSpec reads a spec from YAML text. Its errors call the text by name.
func ParseSpec(name, text string) (*Spec, error) {
	file := textfile.File{Name: name, Text: text}
	if len(text) > maxSpecSize {
		return nil, file.Errorf(0, "the file holds more than the limit for a spec of %d MiB", maxSpecSize>>20)
	}
	root, err := strictyaml.Parse(file)
	if err != nil {
		return nil, err
	}
	stem := strings.TrimSuffix(filepath.Base(name), ".gz")
	spec := &Spec{Name: strings.TrimSuffix(stem, filepath.Ext(stem)), Seed: 1, Text: text, Place: Place{root}}
	if err := root.Decode(spec); err != nil {
		return nil, err
	}
	if err := spec.Validate(); err != nil {
		return nil, err
	}
	return spec, nil
}

// Validate returns the first fault that can be found without the instances or
// the algorithms.
func (s *Spec) Validate() error {
	switch {
	case len(s.Instances) == 0:
		return s.At(errors.New("there are no instances; give files or generate"), "instances")
	case len(s.Algorithms) == 0:
		return s.At(errors.New(`there are no algorithms; add one, such as "- use: insertion"`), "algorithms")
	}
	err := cmp.Or(s.At(checkName("the name", s.Name), "name"), checkValue(s, s.node))
	sets := s.Instances
	if s.Tuning != nil {
		if sets = slices.Concat(sets, s.Tuning.Instances); len(s.Tuning.Instances) == 0 {
			err = cmp.Or(err, s.At(errors.New("there are no instances to tune on; give files or generate"), "tuning", "instances"))
		}
	}
	for _, set := range sets {
		err = cmp.Or(err, set.validate())
	}
	for _, algorithm := range s.Algorithms {
		err = cmp.Or(err, algorithm.validate(), algorithm.validateTune(s.Tuning))
	}
	return err
}

func checkName(what, name string) error {
	const longest = 200
	switch {
	case strings.TrimSpace(name) == "":
		return fmt.Errorf("%s is empty", what)
	case len(name) > longest:
		return fmt.Errorf("%s is longer than the limit of %d bytes", what, longest)
	}
	return nil
}

// UnmarshalNode also reads a bare glob as a set.
func (s *InstanceSet) UnmarshalNode(n strictyaml.Node) error {
	s.node = n
	if !n.IsMapping() {
		return n.Decode(&s.Files)
	}
	type keys InstanceSet
	return n.Decode((*keys)(s))
}

func (s InstanceSet) validate() error {
	switch listed := len(s.Files)+len(s.Problems) > 0; {
	case listed && s.Generate != nil:
		return s.At(errors.New("a set has either files or generate; for both, make instances a list of two sets"), "generate")
	case !listed && s.Generate == nil:
		return s.At(errors.New("this set has no instances; give files or generate"))
	}
	return nil
}

// Warnings points out what the spec says but may not mean.
func (s *Spec) Warnings() []string { return s.node.ZeroCounts("count", "vehicles") }
