//go:build !linux

package atomicfile

import (
	"errors"
	"os"
)

func createNameless(string) (*os.File, func(string) error, error) {
	return nil, nil, errors.ErrUnsupported
}
