class Guest
  def join(party) = party.push(self).size
end

class Host
  @party = []
  ROOT = "/tmp".freeze
  private_constant :ROOT

  def self.invite(guest) = guest.join(@party)
  def self.path = File.join(ROOT, "list")
end
