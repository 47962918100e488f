$pages_fetched = 0
$pages_skipped = 0
$pages_failed = 0

def fetch
  $pages_fetched += 1
  $pages_skipped + $pages_failed
end
