class Directory
  def initialize = @found = {}

  def find(name)
    @found[
      name.downcase # names differ only in case
    ] ||= lookup(name).first
  end
end
