package slurm

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Resources is what each task asks for. An empty field leaves it to the cluster.
type Resources struct {
	Partition, Time, Memory, Account string
	CPUs                             int
}

var (
	namePattern   = regexp.MustCompile(`^[\w.,:@+/-]*$`)
	memoryPattern = regexp.MustCompile(`(?i)^(\d+([KMGT]B?)?)?$`)
	timePattern   = regexp.MustCompile(`^(?:(\d+)-)?(\d+(?::\d+){0,2})$`)
)

// Validate refuses what Slurm would not take, and so whatever could break out of
// a line of the script.
func (r Resources) Validate() error {
	switch {
	case !namePattern.MatchString(r.Partition):
		return fmt.Errorf("the partition is %q; it must be a name, without spaces or quotes", r.Partition)
	case !namePattern.MatchString(r.Account):
		return fmt.Errorf("the account is %q; it must be a name, without spaces or quotes", r.Account)
	case !memoryPattern.MatchString(r.Memory):
		return fmt.Errorf("the memory is %q; it must be a whole number with a unit, such as 500M or 4G", r.Memory)
	case r.Time != "" && !timePattern.MatchString(r.Time):
		return fmt.Errorf("the time is %q; it must be minutes, hours:minutes:seconds or days-hours, such as 30, 2:00:00 or 1-12", r.Time)
	case r.CPUs < 1:
		return fmt.Errorf("the number of CPUs is %d; it must be at least 1", r.CPUs)
	}
	return nil
}

// timeLimit returns the limit in seconds, or 0 if there is none.
func (r Resources) timeLimit() float64 {
	match := timePattern.FindStringSubmatch(r.Time)
	if match == nil {
		return 0
	}
	days, fields := match[1], strings.Split(match[2], ":")
	units := []float64{3600, 60, 1}
	if days == "" && len(fields) < 3 {
		units = units[1:] // Slurm reads 30 and 30:00 as minutes.
	}
	number := func(digits string) float64 {
		x, _ := strconv.ParseFloat(digits, 64) // No days are 0 days.
		return x
	}
	seconds := 86400 * number(days)
	for i, field := range fields {
		seconds += units[i] * number(field)
	}
	return seconds
}

// tasks returns how many tasks suit so many seconds of work: enough that each
// needs five minutes, or half its time limit if that is less. Only the time limit
// takes it above 100, since many sites cap a user's jobs not far beyond.
func (r Resources) tasks(seconds float64) int {
	const usualSeconds, usualTasks = 300, 100
	seconds /= float64(r.CPUs)
	tasks := min(seconds/usualSeconds, usualTasks)
	if limit := r.timeLimit(); limit > 0 {
		tasks = max(tasks, seconds/(limit/2))
	}
	return int(min(max(1, math.Ceil(tasks)), math.MaxInt32))
}
