package atomicfile

import (
	"fmt"
	"os"

	"golang.org/x/sys/unix"
)

// createNameless returns a file in a folder that vanishes with the process, unless it is christened.
func createNameless(dir string) (file *os.File, christen func(path string) error, err error) {
	if _, err := os.Stat("/proc/self/fd"); err != nil {
		return nil, nil, err
	}
	file, err = os.OpenFile(dir, os.O_WRONLY|unix.O_TMPFILE, 0o666)
	return file, func(path string) error {
		if err := unix.Linkat(unix.AT_FDCWD, fmt.Sprint("/proc/self/fd/", file.Fd()), unix.AT_FDCWD, path, unix.AT_SYMLINK_FOLLOW); err != nil {
			return &os.PathError{Op: "link", Path: path, Err: err}
		}
		return nil
	}, err
}
