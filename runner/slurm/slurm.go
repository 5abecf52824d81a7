// Package slurm sends runs to a Slurm cluster as a job array.
//
// A Submission is a folder that the nodes share. It holds a copy of the program,
// two scripts, and for each task the ids of its runs, its log and its database.
// The array's tasks make the runs; a second job, which waits for all of them to
// end in whatever way, merges their databases.
package slurm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// misleading matches the variables that would hide jobs from squeue and scancel, or
// change what sbatch makes of our scripts.
var misleading = regexp.MustCompile(`^(SQUEUE_\w+|SCANCEL_\w+|SBATCH_(ARRAY_INX|WAIT|SIGNAL|ERROR))=`)

// call runs one of Slurm's commands in a folder, and returns its output.
func call(ctx context.Context, dir, name string, args ...string) (string, error) {
	var complaint bytes.Buffer
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &complaint, slices.DeleteFunc(os.Environ(), misleading.MatchString)
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", name, err, bytes.TrimSpace(complaint.Bytes()))
	}
	return strings.TrimSpace(string(output)), nil
}

// ArrayLimit returns the most tasks that an array may have, counting from 1.
// Where Slurm cannot be asked, it is the limit that Slurm has by default.
func ArrayLimit(ctx context.Context) int {
	config, _ := call(ctx, "", "scontrol", "show", "config") // If Slurm is down, sbatch says so.
	return arrayLimit(config)
}

func arrayLimit(config string) int {
	setting := func(name string, byDefault int) int {
		match := regexp.MustCompile(`\b` + name + `\s*=\s*(\d+)`).FindStringSubmatch(config)
		if match == nil {
			return byDefault
		}
		n, _ := strconv.Atoi(match[1]) // Too many digits give the largest int.
		return n
	}
	highestIndex := setting("MaxArraySize", 1001) - 1
	return max(1, min(highestIndex, setting("max_array_tasks", highestIndex)))
}

// queued returns the ids of the jobs, of any user, that are waiting or running in a folder.
// An id alone would not do: Slurm uses them again.
func queued(ctx context.Context, dir string) (ids []string, err error) {
	args := []string{"--all", "--noheader", "--format=%F %Z"}
	if clusters := os.Getenv("SBATCH_CLUSTERS"); clusters != "" {
		args = append(args, "--clusters="+clusters)
	}
	output, err := call(ctx, "", "squeue", args...)
	own, statErr := os.Stat(dir)
	for line := range strings.SplitSeq(output, "\n") {
		id, folder, _ := strings.Cut(line, " ")
		if filepath.Base(folder) != filepath.Base(dir) {
			continue
		}
		if info, err := os.Stat(folder); err == nil && statErr == nil && os.SameFile(info, own) && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return ids, errors.Join(err, statErr)
}
