package C1ke::Process;

# A program that runs beside the test, with a pipe on each of its three streams.
# Nothing here measures time: a test waits for an event, and a hang fails it after a long while.

use strict;
use warnings;

use Carp        qw(croak);
use IO::Handle  ();
use IPC::Open3  qw(open3);
use POSIX       qw(SIGRTMIN);
use Symbol      qw(gensym);
use Time::HiRes qw(sleep);

use C1ke::Test qw(slurp);

my $PATIENCE = 120;

sub start {
    my ( $class, @command ) = @_;
    my $self = { err => gensym };
    local $SIG{HUP} = 'DEFAULT';    # even if the tests run under nohup
    $self->{id} = open3( $self->{in}, $self->{out}, $self->{err}, @command );
    $self->{in}->autoflush(1);
    return bless $self, $class;
}

sub _patiently {
    my ( $self, $action ) = @_;
    local $SIG{ALRM} = sub { kill 'KILL', $self->{id}; croak 'the program hangs' };
    alarm $PATIENCE;
    my $result = $action->();
    alarm 0;
    return $result;
}

sub tell_it   { my ( $self, $text ) = @_; return print { $self->{in} } $text }
sub end_input { my ($self) = @_; return close $self->{in} }
sub signal    { my ( $self, $name ) = @_; return kill $name, $self->{id} }

# The next line of 'out' or 'err'.
sub line {
    my ( $self, $stream ) = @_;
    return $self->_patiently( sub { scalar readline $self->{$stream} } );
}

# Waits until the program sleeps with its signal handlers in place: it is blocked on a stream.
sub await_block {
    my ($self) = @_;
    my $blocked = sub {
        my $status = slurp("/proc/$self->{id}/status");
        croak 'the program has ended' if $status =~ /^State:\s+Z/m;
        my ($high_signals) = $status =~ /^SigCgt:\s+(\w{8})/m;
        return $status =~ /^State:\s+S/m && hex($high_signals) >> ( SIGRTMIN - 33 );
    };
    return $self->_patiently( sub { sleep 0.005 until $blocked->() } );
}

# Waits for the exit, and only then reads what is left. Returns { out, err, exit }.
sub finish {
    my ($self) = @_;
    my $status = $self->_patiently( sub { waitpid $self->{id}, 0; $? } );
    local $/ = undef;
    my %rest = map { $_ => readline( $self->{$_} ) // q{} } qw(out err);
    return { %rest, exit => $status & 127 ? -1 : $status >> 8 };
}

1;
