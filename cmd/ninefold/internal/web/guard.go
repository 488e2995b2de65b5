package web

import (
	"context"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"strings"
)

const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; " +
	"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// guard keeps other sites out, and caps what comes in.
func (s *Server) guard(next http.Handler) http.Handler {
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", contentPolicy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "same-origin")
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Cache-Control", "private, no-cache")
		switch {
		case !s.config.answersTo(r.Host):
			http.Error(w, "Ninefold does not answer to that host name. Use the address that it printed.", http.StatusForbidden)
		case origins.Check(r) != nil || embeddedElsewhere(r):
			http.Error(w, "Ninefold takes no requests from other sites.", http.StatusForbidden)
		default:
			r.Body = http.MaxBytesReader(w, r.Body, s.limits.BodyBytes)
			if err := s.requests.run(r.Context(), 0, func(context.Context) error {
				next.ServeHTTP(w, r)
				return nil
			}); err != nil {
				s.refuse(w, err)
			}
		}
	})
}

// embeddedElsewhere reports whether another site's page is loading ours as an
// image or the like. It could not read the answer, but could keep the cores busy.
func embeddedElsewhere(r *http.Request) bool {
	site := r.Header.Get("Sec-Fetch-Site")
	return (site == "cross-site" || site == "same-site") && r.Header.Get("Sec-Fetch-Dest") != "document"
}

// answersTo vets a Host header. A site can point its own name at this machine,
// and its pages would then count as ours. It cannot do that with a number, so a
// public server takes any, since it cannot know by which one it is reached. The
// port is free to differ, as it does through a tunnel.
func (c Config) answersTo(header string) bool {
	host := strings.TrimSuffix((&url.URL{Host: header}).Hostname(), ".")
	if ip, err := netip.ParseAddr(host); err == nil {
		return c.Public || ip.IsLoopback()
	}
	if host == "" {
		return false
	}
	if strings.EqualFold(host, "localhost") || strings.EqualFold(host, c.Host) {
		return true
	}
	machine, err := os.Hostname()
	return c.Public && err == nil && (strings.EqualFold(host, machine) || strings.EqualFold(host, machine+".local"))
}
