// Package build identifies the running program.
package build

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"sync"
	"time"
)

// ID returns the main module's version, if it has one, and a hash of the
// executable. A version alone would not do: it stays the same while a researcher
// edits an operator without committing, or outside any repository.
func ID() string { return id() }

var id = sync.OnceValue(func() string {
	hash, err := hashExecutable()
	if err != nil {
		// A build that cannot be told from others must not pass for any of them.
		hash = "unknown-" + time.Now().UTC().Format("20060102T150405")
	}
	if v := version(); v != "" {
		return v + " " + hash
	}
	return hash
})

// release is set by the linker, in scripts/release.
var release string

func version() string {
	if info, ok := debug.ReadBuildInfo(); release == "" && ok && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return release
}

// Version returns the version for people to read.
func Version() string { return cmp.Or(version(), "unversioned") }

func hashExecutable() (string, error) {
	// On Linux this is the running file, even if a rebuild has replaced it since.
	file, err := os.Open("/proc/self/exe")
	if err != nil {
		var path string
		if path, err = os.Executable(); err == nil {
			file, err = os.Open(path)
		}
	}
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return fmt.Sprintf("%.6x", hash.Sum(nil)), err
}
