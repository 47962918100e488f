class Guest
  def join(party) = party.push(self).size
end

class Host
  @@party = []
  @@root = "/tmp"

  def self.invite(guest) = guest.join(@@party)
  def self.path = File.join(@@root, "list")
end
