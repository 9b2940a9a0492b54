# Builds the database query for the phrases that a user may see.
class PhrasesFinder
  def initialize(project, user)
    @project = project
    @user = user
  end

  def execute(status: nil)
    phrases = @project.phrases.where(status: visible_statuses)
    status ? phrases.where(status: status) : phrases
  end

  private

  def visible_statuses
    drafts = Ability.allowed?(@user, :read_drafts, @project)
    drafts ? %i[missing draft approved] : %i[missing approved]
  end
end
