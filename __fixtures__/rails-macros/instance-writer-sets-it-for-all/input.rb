class Session
  cattr_accessor :last_id, default: 0

  def open! = self.last_id += 1
end
