//go:build !linux

package results

import "os"

// isLocal cannot tell here, and so chooses the journal that is safe anywhere.
func isLocal(string) bool { return false }

func writable(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode()&0o200 != 0
}
