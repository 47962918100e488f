class Talk
  PEOPLE = { 1 => "Ann" }.freeze

  def initialize
    @ids = []
  end

  def post(id) = @ids << id

  def last_author
    @last_id ||= @ids.last
    @last_author ||= PEOPLE[@last_id]
  end
end
