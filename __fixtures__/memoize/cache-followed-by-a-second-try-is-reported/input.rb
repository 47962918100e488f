class Library
  def initialize(here, elsewhere)
    @here = here
    @elsewhere = elsewhere
  end

  def atlas
    @atlas ||= @here.find_by(kind: "atlas")
    return @atlas if @atlas

    @atlas = @elsewhere.find_by(kind: "atlas")
  end
end
