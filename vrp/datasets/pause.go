package datasets

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"sync"
	"time"
)

const longestPause = 5 * time.Minute

// A postponement is an answer that may differ after a pause.
type postponement struct {
	error
	pause time.Duration
}

// retryAfter reads a number of seconds, or a date by the server's own clock.
func retryAfter(header http.Header) time.Duration {
	value := header.Get("Retry-After")
	if seconds, err := strconv.ParseUint(value, 10, 31); err == nil {
		return time.Duration(seconds) * time.Second
	}
	then, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	now, err := http.ParseTime(header.Get("Date"))
	if err != nil {
		now = time.Now()
	}
	return max(0, then.Sub(now))
}

// A gate holds back all connections while one of them pauses. Its lock also guards progress.
type gate struct {
	sync.Mutex
	progress io.Writer
	opens    time.Time
}

func (g *gate) closeFor(pause time.Duration, cause error) {
	g.Lock()
	defer g.Unlock()
	if left := time.Until(g.opens); pause > left {
		if g.opens = time.Now().Add(pause); pause > left+time.Second {
			fmt.Fprintf(g.progress, "  waiting %v, since %v\n", pause.Round(time.Second), cause)
		}
	}
}

func (g *gate) pass(ctx context.Context) error {
	for ctx.Err() == nil {
		g.Lock()
		left := time.Until(g.opens)
		g.Unlock()
		if left <= 0 {
			break
		}
		select {
		case <-ctx.Done():
		case <-time.After(left):
		}
	}
	return ctx.Err()
}
