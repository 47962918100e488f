class Feed
  def self.next_id = $last_id = ($last_id || 0) + 1
end
