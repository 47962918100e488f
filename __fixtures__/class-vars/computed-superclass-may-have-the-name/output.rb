DB = Sequel.sqlite
DB.create_table(:t) { primary_key :id }
class T < Sequel::Model(:t)
  module State
    class << self
      attr_accessor :columns, :db
    end
  end
  private_constant :State

  State.columns = []
  State.db = []
  def note = [State.columns << 1, State.db << 2]
end
